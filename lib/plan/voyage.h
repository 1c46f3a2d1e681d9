/* A voyage's fuel, oils and cost, stage by stage. */
#pragma once

#include "model/plans.h"

/* The voyage's coastal miles must leave a passage. */
VoyagePlan voyage_work_out(const Voyage *voyage);
