static-pages:
    about:
        about-words: {}
