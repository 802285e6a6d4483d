- id: pcase-doclint
  name: pcase-doclint
  description: Reports the faults in Emacs Lisp documentation that the staged change brings in.
  language: script
  entry: pcase-doclint check --staged
  # An edit to one file can break a claim in another, so the tool finds the files itself.
  pass_filenames: false
  files: '\.(texi|texinfo|txi|el|c|md|markdown|org|html?|info|txt)$|(^|/)(README|\.pcase-doclint\.toml)$'

- id: pcase-doclint-files
  name: pcase-doclint (whole files)
  description: Reports every fault in the files of Emacs Lisp documentation that a commit touches.
  language: script
  entry: pcase-doclint check
  require_serial: true
  files: '\.(texi|texinfo|txi|el|md|markdown|org|html?|info|txt)$|(^|/)README$'
