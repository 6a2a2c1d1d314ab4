project = "Manual"
html_static_path = ["_static"]
html_css_files = ["dotglass/dotglass.css"]
html_js_files = [("dotglass/dotglass.classic.js", {"defer": "defer"})]
