# Bash completion. The commands and options come from --help, so they cannot fall behind.
_slowsteam() {
    local program=${COMP_WORDS[0]} current=${COMP_WORDS[COMP_CWORD]}
    local previous=${COMP_WORDS[COMP_CWORD - 1]} choices='' command=() word i
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ $word == -C || $word == --workspace ]]; then
            ((i++))
        elif [[ $word != -* && (${#command[@]} == 0 || ${command[*]} == plan) ]]; then
            command+=("$word")
        fi
    done

    case $previous in
    --format) choices='text csv json xlsx' ;;
    --lang) choices='en ru' ;;
    --load) choices='laden half ballast' ;;
    -C | --workspace | -o | --output) ;;
    *)
        if [[ $current == -* ]]; then
            choices=$("$program" "${command[@]}" --help 2>/dev/null |
                sed -nE 's/^  (-., |    )(--[a-z-]+).*/\2/p')
        elif [[ ${#command[@]} == 0 ]]; then
            choices=$("$program" --help | sed -nE 's/^  ([a-z]+) .*/\1/p' | uniq)
        elif [[ ${command[*]} == plan ]]; then
            choices=$("$program" --help | sed -nE 's/^  plan ([a-z]+) .*/\1/p')
        elif "$program" "${command[@]}" --help 2>/dev/null | grep -q '^Usage: .* PERIOD'; then
            choices=$(echo {this,last}-{month,quarter,half,year})
        elif "$program" "${command[@]}" --help 2>/dev/null | grep -q '^Usage: .* YEAR'; then
            choices='this-year last-year'
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$current")
}
complete -o default -F _slowsteam slowsteam
