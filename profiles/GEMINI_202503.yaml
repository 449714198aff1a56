id: GEMINI_202503
title: Gemini 2.0 structured output, whose guide asks for propertyOrdering
baseline: 2025-03
extends: GEMINI_202602

checks:
  ordering-missing: error
