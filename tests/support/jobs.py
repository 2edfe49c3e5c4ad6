"""Jobs for worker processes, which must be able to import them."""

import os
import time

import psutil


def process_of(_):
    return os.getpid()


def square_or_die(marker, once, always, number):
    """Its own process is killed at one number the first time, and at another every time."""
    if number == always or (number == once and not marker.exists()):
        if number == once:
            marker.touch()
        psutil.Process().kill()
    return number * number


def square_or_stick(tries, stuck, number):
    """At one number it makes a call that Python cannot interrupt."""
    if number == stuck:
        with tries.open("a") as file:
            file.write(".")
        time.sleep(600)
    return number * number
