1.0.0: The first version
