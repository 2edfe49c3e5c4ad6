"""The worksheets of 2006 and 1996: their print, a random country on them, and their rulings."""
