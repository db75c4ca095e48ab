report: Umsatzbericht
