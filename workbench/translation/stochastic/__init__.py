"""A stochastic transducer learnt from sentence pairs by GIATI. Start reading at `learning.learn`."""
