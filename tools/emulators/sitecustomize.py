# moto checks and marks a FIFO group without a lock, so two of its threads can each hand out a
# message of the same group, which SQS never does. Switching threads only at I/O prevents that.
import sys

sys.setswitchinterval(60)
