core_tests += {
  'manor-analysis': files('analysis.c'),
  'manor-catalogue': files('catalogue.c'),
  'manor-edits': files('edits.c'),
  'manor-journey-edits': files('journey_edits.c'),
  'manor-locks': files('locks.c'),
  'manor-search': files('search.c'),
  'manor-suggestions': files('suggestions.c'),
}
