1.0.0: Posts, categories and a feed
1.1.0: Categories know when they were made and changed
