1.0.0: Posts, categories and a feed
