;;; catalog.el --- Write the table of names that this Emacs defines  -*- lexical-binding: t -*-

;;; Commentary:

;; Run it from linter/lisp, once with each Emacs that has a table:
;;
;;   emacs -Q --batch -l tools/catalog.el -f catalog-write
;;
;; It surveys a clean Emacs, and then one fresh Emacs for each of
;; `catalog-libraries'.  Catalog.java reads the two files, and depends on
;; their being sorted.  Their columns are:
;;
;;   functions-N.tsv  name, libraries, kind, least and most arguments,
;;                    argument list, file, target of an alias, flags
;;                    (c: command, o: obsolete)
;;   symbols-N.tsv    name, libraries, flags (v: has a value, s: special,
;;                    p: has properties, f: a loaded feature)
;;
;; "Libraries" are those of which one must be loaded first; it is empty for
;; what a clean Emacs has.

;;; Code:

(defconst catalog-libraries
  '(cl-lib cl-macs cl-seq cl-extra cl-generic cl-print cl seq map rx subr-x pcase gv ring thunk
    let-alist eieio radix-tree regexp-opt generator nadvice bindat ert pp json time-date edmacro
    thingatpt text-property-search inline warnings derived easy-mmode format-spec))

(defconst catalog-script load-file-name)

(defconst catalog-directory
  (expand-file-name "../src/main/resources/org/pcasedoclint/lisp/catalog/"
                    (file-name-directory catalog-script)))

(defun catalog-symbol-flags (symbol)
  (concat (and (boundp symbol) "v")
          (and (special-variable-p symbol) "s")
          (and (symbol-plist symbol) "p")
          (and (featurep symbol) "f")))

(defun catalog-snapshot ()
  "List (SYMBOL FBOUNDP FLAGS) for each symbol, without loading anything."
  (let (entries)
    (mapatoms
     (lambda (symbol)
       (when (and (string-match-p "\\`[!-~]+\\'" (symbol-name symbol))
                  (not (string-prefix-p "catalog-" (symbol-name symbol)))
                  (not (keywordp symbol)))
         (push (list symbol (fboundp symbol) (catalog-symbol-flags symbol)) entries))))
    entries))

(defun catalog-definition (symbol)
  "The definition of SYMBOL, through aliases and advice."
  (let ((definition (indirect-function symbol)))
    (if (advice--p definition) (advice--cd*r definition) definition)))

(defun catalog-kind (symbol)
  (let ((definition (catalog-definition symbol)))
    (cond ((special-form-p definition) "special-form")
          ((macrop symbol) "macro")
          ((subr-primitive-p definition) "primitive")
          ((keymapp symbol) "keymap")
          (t "function"))))

(defun catalog-arguments (symbol)
  "The argument list that the help on SYMBOL shows, or an empty string."
  (let* ((definition (catalog-definition symbol))
         (advertised (gethash (if (eq (car-safe definition) 'macro) (cdr definition) definition)
                              advertised-signature-table t))
         (usage (car (ignore-errors (help-split-fundoc (documentation symbol t) 'fn))))
         (arguments (cond ((listp advertised) advertised)
                          (usage (concat "(" (string-trim-left (substring usage 3))))
                          (t (ignore-errors (help-function-arglist definition t))))))
    (cond ((null arguments) "()")
          ((consp arguments) (downcase (format "%s" arguments)))
          ((and usage (stringp arguments))
           (downcase (replace-regexp-in-string "[\t\n ]+" " " arguments)))
          (t ""))))

(defun catalog-function-columns (symbol)
  (let* ((definition (catalog-definition symbol))
         (arity (and (not (autoloadp definition)) (ignore-errors (func-arity definition))))
         (file (symbol-file symbol 'defun))
         (cell (symbol-function symbol)))
    (list (catalog-kind symbol)
          (if arity (number-to-string (car arity)) "")
          (cond ((null arity) "") ((numberp (cdr arity)) (number-to-string (cdr arity))) (t "many"))
          (catalog-arguments symbol)
          (if file (file-name-base file) "")
          (if (symbolp cell) (symbol-name cell) "")
          (concat (and (commandp symbol) "c") (and (get symbol 'byte-obsolete-info) "o")))))

(defun catalog-survey (library)
  "Print (TABLE NAME COLUMNS...) for all that LIBRARY adds, or with nil, for all that exists."
  (let ((before (make-hash-table)))
    (when library
      (dolist (entry (catalog-snapshot)) (puthash (car entry) (cdr entry) before))
      (require library))
    (let ((entries (catalog-snapshot))
          rows)
      (require 'subr-x)
      (dolist (entry entries)
        (let ((name (symbol-name (car entry)))
              (old (gethash (car entry) before))
              (flags (nth 2 entry)))
          (when (and (nth 1 entry) (not (car old)))
            (push `(functions ,name ,@(catalog-function-columns (car entry))) rows))
          (when (if library
                    (and (boundp (car entry)) (string-prefix-p "v" flags)
                         (not (string-prefix-p "v" (or (nth 1 old) ""))))
                  (or (> (length flags) 0) (not (nth 1 entry))))
            (push (list 'symbols name flags) rows))))
      (prin1 rows))))

(defun catalog-ask (library)
  "The rows that a fresh Emacs gives for LIBRARY."
  (with-temp-buffer
    (call-process (expand-file-name invocation-name invocation-directory) nil '(t nil) nil
                  "-Q" "--batch" "-l" catalog-script
                  "--eval" (format "(catalog-survey '%s)" library))
    (goto-char (point-min))
    (read (current-buffer))))

(defun catalog-merge (entries library row)
  "Note in ENTRIES that LIBRARY gives ROW.  Columns with an arity replace those without."
  (let* ((key (list (car row) (cadr row)))
         (old (gethash key entries))
         (keep (and old (eq (car row) 'functions) (not (equal (nth 2 old) "")))))
    (puthash key
             (cons (and library (append (car old) (list (symbol-name library))))
                   (if keep (cdr old) (cddr row)))
             entries)))

(defun catalog-write-table (table entries)
  (let (lines)
    (maphash (lambda (key entry)
               (when (eq (car key) table)
                 (push (string-trim-right
                        (string-join `(,(cadr key) ,(string-join (car entry) ",") ,@(cdr entry)) "\t"))
                       lines)))
             entries)
    (let ((coding-system-for-write 'utf-8-unix))
      (with-temp-file (format "%s%s-%d.tsv" catalog-directory table emacs-major-version)
        (insert (string-join (sort lines #'string<) "\n") "\n")))))

(defun catalog-write ()
  "Write the tables for this version of Emacs."
  (require 'subr-x)
  (let ((entries (make-hash-table :test #'equal)))
    (dolist (library (cons nil catalog-libraries))
      (dolist (row (catalog-ask library))
        (catalog-merge entries library row)))
    (catalog-write-table 'functions entries)
    (catalog-write-table 'symbols entries)))

;;; catalog.el ends here
