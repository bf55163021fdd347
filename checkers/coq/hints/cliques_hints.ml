let rules : Case.rule list = []
