student: "7001"
answers:
  plate:
    A: 13037
    I_x: 1.011e8
  tee:
    ybar: 3.4
    I_xc: 115.5
    k_xc: 2.40
