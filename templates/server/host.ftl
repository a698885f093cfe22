<#-- A worksheet's host is a classic script. The function keeps its names from becoming globals. -->
(() => {
"use strict";
<#include file parse=false>
})();
