#!/bin/bash
# Takes the place of VPL's own script, which would run a student's file beside the assignment.
rm -rf vpl_execution
printf '#!/bin/sh\necho "There is nothing to run. Choose Evaluate to have your answers marked."\n' >vpl_execution
chmod +x vpl_execution
