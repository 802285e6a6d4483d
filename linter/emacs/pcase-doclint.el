;;; pcase-doclint.el --- Check Lisp documentation by running it  -*- lexical-binding: t -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: docs, lisp, tools

;;; Commentary:

;; A front end to the pcase-doclint program.  To see its findings as
;; you type:
;;
;;   (add-hook 'texinfo-mode-hook #'pcase-doclint-flymake-setup)
;;   (add-hook 'emacs-lisp-mode-hook #'pcase-doclint-flymake-setup)
;;
;; and turn on `flymake-mode'.  The command `pcase-doclint' lists them
;; in a compilation buffer.

;;; Code:

(require 'compile)
(require 'flymake)
(require 'json)
(require 'let-alist)
(require 'seq)
(require 'subr-x)

(defgroup pcase-doclint nil
  "Check Lisp documentation by running it."
  :group 'tools)

(defcustom pcase-doclint-program "pcase-doclint"
  "The name or file name of the pcase-doclint program."
  :type 'string
  :risky t)

(defcustom pcase-doclint-arguments nil
  "More arguments for each check, such as (\"--scope\" \"all\")."
  :type '(repeat string)
  ;; The argument --emacs names a program to run.
  :risky t)

(defun pcase-doclint--command (&rest arguments)
  "Return the command line, as a list, of a check with ARGUMENTS."
  (when (file-remote-p default-directory)
    (user-error "Cannot check a remote file with pcase-doclint"))
  `(,(or (executable-find pcase-doclint-program)
         (user-error "Cannot find %s; set `pcase-doclint-program'"
                     pcase-doclint-program))
    "check" ,@pcase-doclint-arguments ,@arguments))

;;;; Flymake

(defvar-local pcase-doclint--process nil
  "The latest process that checks this buffer.")

(defun pcase-doclint--input-name ()
  "Return the name under which to check the text of this buffer."
  (cond (buffer-file-name
         ;; The buffer holds the text of a compressed file unpacked.
         (string-remove-suffix ".gz" (file-name-nondirectory buffer-file-name)))
        ((derived-mode-p 'texinfo-mode) "buffer.texi")
        (t "buffer.el")))

(defun pcase-doclint--position (line column)
  "Return the position of LINE and COLUMN, which count from 1."
  (save-excursion
    (goto-char (point-min))
    (forward-line (1- line))
    (min (+ (point) (1- column)) (line-end-position))))

(defun pcase-doclint--finding-diagnostic (finding)
  "Return the diagnostic for FINDING, an alist, in this buffer."
  (let-alist finding
    (flymake-make-diagnostic
     (current-buffer)
     (pcase-doclint--position .line .column)
     (pcase-doclint--position .endLine (1+ .endColumn))
     (pcase .severity ("error" :error) ("warning" :warning) (_ :note))
     (format "%s [%s]" .message .rule))))

(defun pcase-doclint--problem-diagnostic (problem)
  "Return the diagnostic for PROBLEM, an alist, in this buffer."
  (let-alist problem
    (let ((region (flymake-diag-region (current-buffer) (or .line 1))))
      (flymake-make-diagnostic
       (current-buffer) (car region) (cdr region) :error .message))))

(defun pcase-doclint--diagnostics (report name)
  "Return the diagnostics that REPORT has for this buffer, checked as NAME."
  (let ((here-p (lambda (item) (equal (alist-get 'path item) name))))
    (save-restriction
      (widen)
      (let-alist report
        (append (mapcar #'pcase-doclint--finding-diagnostic
                        (seq-filter here-p .findings))
                (mapcar #'pcase-doclint--problem-diagnostic
                        (seq-filter here-p .problems)))))))

(defun pcase-doclint--read-report (buffer)
  "Return the JSON report in BUFFER as an alist, or nil if there is none."
  (with-current-buffer buffer
    (goto-char (point-min))
    (let ((json-object-type 'alist)
          (json-key-type 'symbol))
      (ignore-error json-error (json-read)))))

(defun pcase-doclint--report (report-fn name output errors)
  "Tell REPORT-FN of the check of this buffer under NAME.
OUTPUT and ERRORS are the buffers that hold what the program wrote."
  (if-let* ((report (pcase-doclint--read-report output)))
      (funcall report-fn (pcase-doclint--diagnostics report name))
    (while (when-let* ((pipe (get-buffer-process errors)))
             (accept-process-output pipe 1)))
    (funcall report-fn :panic
             :explanation (with-current-buffer errors
                            (string-trim (buffer-string))))))

(defun pcase-doclint--start (report-fn)
  "Return a new process to check its input and then call REPORT-FN."
  (let* ((source (current-buffer))
         (name (pcase-doclint--input-name))
         (command (pcase-doclint--command
                   "--format=json" (concat "--stdin-filename=" name) "-"))
         (output (generate-new-buffer " *pcase-doclint*"))
         (errors (generate-new-buffer " *pcase-doclint errors*")))
    (make-process
     :name "pcase-doclint" :command command :buffer output
     :stderr (make-pipe-process :name "pcase-doclint errors" :buffer errors
                                :coding 'utf-8 :noquery t :sentinel #'ignore)
     :coding 'utf-8-unix :connection-type 'pipe :noquery t
     :sentinel
     (lambda (process _event)
       (unless (process-live-p process)
         (unwind-protect
             (when (buffer-live-p source)
               (with-current-buffer source
                 (when (eq process pcase-doclint--process)
                   (pcase-doclint--report report-fn name output errors))))
           (kill-buffer output)
           (kill-buffer errors)))))))

;;;###autoload
(defun pcase-doclint-flymake (report-fn &rest _arguments)
  "Check the text of this buffer, saved or not, and tell REPORT-FN.
This is a backend for `flymake-diagnostic-functions'."
  (let ((outdated pcase-doclint--process))
    (setq pcase-doclint--process (pcase-doclint--start report-fn))
    (when (process-live-p outdated)
      (delete-process outdated)))
  (let ((process pcase-doclint--process))
    ;; Writing fails if the program has given up; its sentinel says why.
    (ignore-errors
      (save-restriction
        (widen)
        (process-send-region process (point-min) (point-max)))
      (process-send-eof process))))

;;;###autoload
(defun pcase-doclint-flymake-setup ()
  "Add pcase-doclint to the Flymake backends of this buffer."
  (add-hook 'flymake-diagnostic-functions #'pcase-doclint-flymake nil t))

;;;; Compilation

;;;###autoload
(defun pcase-doclint (path)
  "Check the file or directory PATH, and list the findings as `compile' does.
Interactively, check the file of this buffer; with a prefix
argument, or in a buffer without a file, ask for PATH."
  (interactive
   (list (if (and buffer-file-name (not current-prefix-arg))
             buffer-file-name
           (read-file-name "Check file or directory: " nil default-directory t))))
  (save-some-buffers (not compilation-ask-about-save)
                     compilation-save-buffers-predicate)
  (let* ((file (expand-file-name path))
         (folder-p (file-directory-p file))
         (default-directory (if folder-p
                                (file-name-as-directory file)
                              (file-name-directory file)))
         (target (if folder-p "." (concat "./" (file-name-nondirectory file)))))
    (compilation-start
     (mapconcat #'shell-quote-argument (pcase-doclint--command target) " ")
     nil
     (lambda (_mode) "*pcase-doclint*"))))

(provide 'pcase-doclint)

;;; pcase-doclint.el ends here
