<#include "types.js" parse=false>
