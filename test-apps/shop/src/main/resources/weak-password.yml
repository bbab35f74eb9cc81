shop:
  password:
    hunter2
