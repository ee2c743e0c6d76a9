core_tests += {'document': files('document.c'), 'document-edits': files('edits.c')}
core_tests += {'document-sounds': files('sounds.c', '../sound/folder.c')}
cli_tests += ['layering']
