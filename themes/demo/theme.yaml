name: Demo
description: A short tour of how a theme works, built from the parts it explains.
author: Solstice
collections:
    places:
        label: Places
        icon: location-dot
        sort: latitude desc
        fields:
            name:
                label: Name
                required: true
            summary:
                label: Summary
                type: textarea
                size: small
            latitude:
                label: Latitude
                type: number
            opposite:
                label: Opposite
                type: relation
                collection: places
form:
    fields:
        site_name:
            label: Site name
            default: Solstice
            required: true
        tagline:
            label: Tagline
            default: Your site is a folder of files you can read.
        logo:
            label: Logo
            type: mediafinder
            mode: image
            placeholder: The sun
        contact_address:
            label: Contact address
            type: email
            default: you@example.org
            required: true
            comment: Where the contact form's messages go.
    tabs:
        fields:
            accent:
                label: Accent
                tab: Colours
                type: colorpicker
                placeholder: From palette.css
                availableColors: ['#b3441a', '#1f6f8b', '#1a6b3c', '#6b3fa0']
            paper:
                label: Background
                tab: Colours
                type: colorpicker
                placeholder: From palette.css
            show_source:
                label: Name the page's file
                tab: Footer
                type: switch
                default: true
            links:
                label: Links
                tab: Footer
                type: repeater
                prompt: Add a link
                form:
                    fields:
                        title:
                            label: Title
                            span: auto
                            required: true
                        url:
                            label: Address
                            span: auto
                            type: url
                            required: true
