# shellcheck shell=bash
# Sourced. The caller gives a folder in `scratch`, and ends the process in `server`.

# start_display [:NUMBER]. Given none, Xvfb picks a free one. It writes the number once it takes
# connections.
# shellcheck disable=SC2120
start_display() {
  local cookie number
  cookie=$(od -A n -N 16 -t x1 /dev/urandom | tr -d ' \n')
  export XAUTHORITY=$scratch/authority
  : >>"$XAUTHORITY"
  # The server takes a cookie under any number; its clients look under the real one.
  xauth add "${1:-:0}" . "$cookie"
  [[ -p $scratch/number ]] || mkfifo "$scratch/number"
  Xvfb "$@" -displayfd 3 -auth "$XAUTHORITY" -screen 0 1920x1200x24 -nolisten tcp -noreset \
    3>"$scratch/number" </dev/null >"$scratch/xvfb.log" 2>&1 &
  server=$!
  if ! read -r -t 60 number <"$scratch/number"; then
    cat "$scratch/xvfb.log" >&2
    fail "Xvfb did not start."
  fi
  xauth add ":$number" . "$cookie"
  export DISPLAY=:$number GDK_BACKEND=x11
  unset WAYLAND_DISPLAY
}
