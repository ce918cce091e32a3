student: "7004"
answers:
  plate:
    A: 16963
    I_x: 1.2385e8
  tee:
    ybar: 3.4
    I_xc: 115.5
    k_xc: 2.40
