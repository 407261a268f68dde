packages:
  - packages/*
  - playground
  - test
  - bench
