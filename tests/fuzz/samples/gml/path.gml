Creator "a test"
graph [
  directed 1
  node [ id 0 label "Zo&#235; &amp; co" graphics [ x 1.5 y 2 ] ]
  node [ id 1 label "Bob" x 0 y 0 ]
  node [ id 2 label "Cy" x 3 y 1e1 ]
  edge [ source 0 target 1 weight 2.5 ]
  edge [ source 1 target 2 value 3 ]
]
