;;; A short session in Emacs, on k4.fvsg.  -*- lexical-binding: t -*-

(defun wait-for (pattern read)
  (let ((end (+ (float-time) 30)) (seen ""))
    (while (and (not (string-match-p pattern seen)) (< (float-time) end))
      (accept-process-output nil 0.3)
      (setq seen (format "%S" (ignore-errors (funcall read)))))
    (message "%s" seen)
    (unless (string-match-p pattern seen) (kill-emacs 1))))

(defun append-line (line)
  (save-excursion (goto-char (point-max)) (insert line "\n")))

(defun messages ()
  (with-current-buffer "*Messages*" (buffer-substring-no-properties (line-beginning-position 0) (point-max))))

(defun try-session (hover run-exact diagnostics)
  (goto-char 9)
  (wait-for "x = 1/3" hover)
  (append-line "aa -- aa")
  (wait-for "x = 1[* ]" hover)
  (funcall run-exact)
  (wait-for "cost 2" #'messages)
  (append-line "aa -> bb")
  (wait-for "two hyphens" (lambda () (funcall hover) (funcall diagnostics))))

(defun try-eglot ()
  (find-file "k4.fvsg")
  ;; Eglot connects after the command that opened the file.
  (run-hooks 'post-command-hook)
  (try-session
   (lambda ()
     ;; It sends edits when Emacs is idle, which a batch run never is.
     (eglot--signal-textDocument/didChange)
     (jsonrpc-request (eglot-current-server) :textDocument/hover (eglot--TextDocumentPositionParams)))
   (lambda () (fvsg-run "exact"))
   (lambda () (flymake-start) (mapcar #'flymake-diagnostic-text (flymake-diagnostics)))))

(defun exact-lens ()
  (seq-find (lambda (command) (equal (gethash "title" command) "Exact"))
            (seq-map (lambda (lens) (gethash "command" lens))
                     (lsp-request "textDocument/codeLens"
                                  (list :textDocument (lsp--text-document-identifier))))))

(defun try-lsp-mode ()
  ;; It would ask which folder is the project.
  (require 'lsp-lens)
  (lsp-workspace-folders-add default-directory)
  (find-file "k4.fvsg")
  (try-session
   (lambda () (lsp-request "textDocument/hover" (lsp--text-document-position-params)))
   (lambda () (funcall (lsp-lens--create-interactive-command (exact-lens))))
   #'lsp--get-buffer-diagnostics))
