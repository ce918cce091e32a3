student: "7007"
answers:
  plate:
    A: 13040
    I_x: 95,000,000
  tee:
    ybar: 3.4
    I_xc: 115.5
    k_xc: 2.40
