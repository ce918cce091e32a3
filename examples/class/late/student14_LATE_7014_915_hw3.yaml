student: "7014"
answers:
  plate:
    A: 13037
    I_x: 2.782e7
  tee:
    ybar: 3.4
    I_xc: 115.5
    k_xc: 2.4
