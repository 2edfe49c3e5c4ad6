"""Key categories of the waste sector, alone or within the national inventory."""
