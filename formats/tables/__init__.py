"""Tables as people save them: delimited text in any locale, GSLIB and Excel."""
