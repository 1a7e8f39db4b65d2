package main

const ballastBytes = 40 << 20
