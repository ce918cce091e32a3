student: "7008"
answers:
  plate:
    A: 13000
    I_x: 1.01e8
  tee:
    ybar: 3.4
    I_xc: 112.9
    k_xc: 2.38
