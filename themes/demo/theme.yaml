name: Demo
description: A short tour of how a theme works, built from the parts it explains.
author: Solstice
form:
    fields:
        site_name:
            label: Site name
            default: Solstice
        tagline:
            label: Tagline
            default: Your site is a folder of files you can read.
