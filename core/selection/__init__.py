"""The one cross-validation, and the rule that chooses among estimators by it."""
