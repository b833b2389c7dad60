; Offers Motif for .pgn under "Open with". An entry in fileAssociations would take the type from the user's other chess
; program, and uninstalling would not give it back.
!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\Motif.pgn" "" "Chess games in Portable Game Notation"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Motif.pgn\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "Software\Classes\Motif.pgn\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHELL_CONTEXT "Software\Classes\.pgn\OpenWithProgids" "Motif.pgn" ""
  ; Tells Explorer that associations have changed.
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, i 0, i 0)'
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.pgn\OpenWithProgids" "Motif.pgn"
  DeleteRegKey SHELL_CONTEXT "Software\Classes\Motif.pgn"
!macroend
