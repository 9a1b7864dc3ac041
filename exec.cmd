@rem Windows has no exec, by which the scripts in package.json let npm signal the server and not a shell.
@%*
