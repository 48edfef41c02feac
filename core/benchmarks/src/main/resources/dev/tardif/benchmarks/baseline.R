# Prints the seconds that ChainLadder takes for one task on one file, in process and warm.
suppressMessages(library(ChainLadder))
arguments <- commandArgs(trailingOnly = TRUE)
task <- arguments[1]
cells <- read.csv(arguments[2])

triangle <- function(origin, development, value) {
  as.triangle(tapply(value, list(origin = origin, dev = development), sum))
}
mack <- function(triangle) MackChainLadder(triangle, est.sigma = "Mack")

if (task == "mack-by") {
  all <- lapply(split(cells, paste(cells$GRCODE, cells$LOB)),
                function(one) triangle(one$AccidentYear, one$DevelopmentLag, one$CumPaidLoss))
  work <- function() for (one in all) try(mack(one), silent = TRUE)
} else {
  one <- triangle(cells$origin, cells$development, cells$value)
  work <- switch(task,
                 bootstrap = function() CDR(BootChainLadder(one, R = 10000, process.distr = "gamma")),
                 glm = function() glmReserve(one),
                 function() mack(one))
}

seconds <- function(times) system.time(for (time in seq_len(times)) suppressWarnings(work()))[["elapsed"]] / times
first <- seconds(1)
cat(if (task == "once" || first > 2) first else seconds(ceiling(0.5 / max(first, 0.01))), "\n")
