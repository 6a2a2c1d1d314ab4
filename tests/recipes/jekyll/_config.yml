baseurl: /manual
