- id: show-the-docs-format
  name: Format SQL
  description: Lays out SQL files in place, as .show-the-docs.json says.
  entry: show-the-docs format --write
  language: node
  types: [sql]
- id: show-the-docs-check
  name: Check SQL
  description: Finds unbalanced brackets, unclosed strings and other slips in SQL files.
  entry: show-the-docs check
  language: node
  types: [sql]
