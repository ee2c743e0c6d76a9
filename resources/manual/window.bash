# Bash completion for dreadwright.

_dreadwright() {
  local cur prev words cword
  _init_completion || return
  if [[ $cur == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W '--help --version' -- "$cur")
  else
    _filedir dread
  fi
}

complete -F _dreadwright dreadwright
