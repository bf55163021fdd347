Creator "a [test]"
graph [
  # An edge may come before its nodes.
  edge [ source 10 target 20 ]
  node [ id 10 label "1" graphics [ id 99 w NAN ] ]
  node [ id 20 label "2" ]
  node [ id 30 label "&#51;" ]
  node [ id 40 label "4" ]
  edge [ source 10 target 30 ]
  edge [ source 20 target 30 ]
  edge [ source 30 target 40 ]
]
