"""The dictionary that File > New starts from."""

NEW_DICTIONARY = """\
<?xml version="1.0" encoding="UTF-8"?>
<dictionary>
  <alphabet></alphabet>
  <sdefs>
  </sdefs>
  <pardefs>
  </pardefs>
  <section id="main" type="standard">
  </section>
</dictionary>
"""
