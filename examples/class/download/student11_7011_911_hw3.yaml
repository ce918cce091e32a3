student: "7011"
answers:
  plate:
    A: 13037
    I_x: see my paper
  tee:
    ybar: 3.4
    I_xc: 115.5
    k_xc: 2.40
