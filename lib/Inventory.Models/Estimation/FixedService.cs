using Inventory.Models.Demand;
using Inventory.Models.Numerics;

namespace Inventory.Models.Estimation;

/// <summary>
/// The model of chapters 4 and 5 of Tziourtzioumis (2016): Hadley and Whitin's cost over a reference period, for
/// Normal demand and a cycle service that is fixed in advance. Each result is a closed form in the demand parameters.
/// </summary>
/// <remarks>
/// Its delta-method intervals cover too little on a short or persistent history.
/// <see cref="DemandFit.Note"/> says when.
/// </remarks>
public sealed class FixedService
{
    // The Monte Carlo tables ask for the usual level some 25 million times, so its quantile is a constant.
    private const double UsualConfidence = 0.95;

    private readonly double orderCost;
    private readonly double holdingCost;
    private readonly double shortageCost;
    private readonly int leadTime;

    // 2β/h, the factor in Q*² that does not depend on the demand.
    private readonly double scale;

    // z, ψ(z) and the second-order loss of the standard Normal at z.
    private readonly double z;
    private readonly double loss;
    private readonly double secondLoss;

    /// <summary>Sets the costs and the service.</summary>
    /// <param name="orderCost">A, per order.</param>
    /// <param name="holdingCost">h, per unit per reference period.</param>
    /// <param name="shortageCost">s, per unit backordered.</param>
    /// <param name="referencePeriods">β, the periods in one reference period.</param>
    /// <param name="leadTime">L, in periods.</param>
    /// <param name="cycleService">P.</param>
    public FixedService(
        double orderCost,
        double holdingCost,
        double shortageCost,
        double referencePeriods,
        int leadTime,
        double cycleService)
    {
        this.orderCost = Require.Positive(orderCost, "The order cost");
        this.holdingCost = Require.Positive(holdingCost, "The holding cost");
        this.shortageCost = Require.NonNegative(shortageCost, "The shortage cost");
        this.leadTime = Require.AtLeast(leadTime, 1, "The lead time");
        scale = 2 * Require.Positive(referencePeriods, "The reference period") / holdingCost;
        z = StandardNormal.Quantile(Require.Fraction(cycleService, "The cycle service"));
        Losses standard = Distribution.Normal(0, 1).At(z);
        loss = standard.Loss;
        secondLoss = standard.SecondLoss;
    }

    /// <summary>R = μ_L + zσ_L (4.4).</summary>
    public double ReorderPoint(DemandParameters demand) => (leadTime * demand.Mean) + (z * LeadTimeDeviation(demand));

    /// <summary>Q* (4.2), (5.8).</summary>
    public double OrderQuantity(DemandParameters demand) => Quantity(demand.Mean, LeadTimeDeviation(demand));

    /// <summary>The least cost, h(Q* + zσ_L) (4.3), (5.10).</summary>
    public double Cost(DemandParameters demand)
    {
        double deviation = LeadTimeDeviation(demand);
        return holdingCost * (Quantity(demand.Mean, deviation) + (z * deviation));
    }

    /// <summary>The least of chapter 2's cost at the same service (4.8).</summary>
    public double SingleOrderCost(DemandParameters demand)
    {
        double deviation = LeadTimeDeviation(demand);
        double quantity = double.Hypot(Quantity(demand.Mean, deviation), deviation * Math.Sqrt(secondLoss));
        return holdingCost * (quantity + (z * deviation));
    }

    /// <summary>
    /// The delta-method interval for the least cost. For an independent fit it is (4.7). For an AR(1) fit it allows
    /// for the correlation and its error, unless <paramref name="ignoreCorrelation"/> puts that fit's mean and
    /// deviation into (4.7), as section 5.5 does.
    /// </summary>
    public Interval CostInterval(DemandFit fit, double confidence = 0.95, bool ignoreCorrelation = false) =>
        Delta(fit, confidence, ignoreCorrelation, perQuantity: holdingCost, perDemand: 0, perSafety: holdingCost);

    /// <summary>The delta-method interval for Q*.</summary>
    public Interval OrderQuantityInterval(DemandFit fit, double confidence = 0.95) =>
        Delta(fit, confidence, ignoreCorrelation: false, perQuantity: 1, perDemand: 0, perSafety: 0);

    /// <summary>The delta-method interval for R.</summary>
    public Interval ReorderPointInterval(DemandFit fit, double confidence = 0.95) =>
        Delta(fit, confidence, ignoreCorrelation: false, perQuantity: 0, perDemand: 1, perSafety: 1);

    private static double Critical(double confidence)
    {
        if (confidence == UsualConfidence)
        {
            return StandardNormal.Central95;
        }

        Require.Fraction(confidence, "The confidence");
        return StandardNormal.Quantile((1 + confidence) / 2);
    }

    private double LeadTimeDeviation(in DemandParameters demand) => demand.Checked().DeviationOver(leadTime);

    private double Quantity(double mean, double deviation) =>
        Math.Sqrt(scale * mean * (orderCost + (shortageCost * deviation * loss)));

    // The interval for a weighted sum of Q*, the mean lead-time demand and the safety stock.
    private Interval Delta(
        DemandFit fit,
        double confidence,
        bool ignoreCorrelation,
        double perQuantity,
        double perDemand,
        double perSafety)
    {
        ArgumentNullException.ThrowIfNull(fit);
        bool correlated = fit.Model == DemandModel.Autoregressive && !ignoreCorrelation;
        DemandParameters demand = correlated ? fit.Parameters : fit.Parameters with { Correlation = 0 };
        double deviation = demand.DeviationOver(leadTime);
        double quantity = Quantity(demand.Mean, deviation);
        double value = (perQuantity * quantity) + (perDemand * leadTime * demand.Mean) + (perSafety * z * deviation);

        // The slopes of that value in μ and in ln σ_L.
        double byMean = (perQuantity * quantity / (2 * demand.Mean)) + (perDemand * leadTime);
        double throughQuantity = perQuantity * scale * demand.Mean * shortageCost * loss / (2 * quantity);
        double byLogDeviation = deviation * (throughQuantity + (perSafety * z));

        // n times the variances of the estimates of μ and of ln σ_L, whose errors are independent.
        double meanVariance = demand.StandardDeviation * demand.StandardDeviation;
        double logVariance = 0.5;
        if (correlated)
        {
            double phi = demand.Correlation;
            var (factor, factorSlope) = demand.VarianceFactor(leadTime);
            double logByCorrelation = (phi / (1 - (phi * phi))) + (factorSlope / (2 * factor));
            meanVariance *= (1 + phi) / (1 - phi);
            logVariance += (1 - (phi * phi)) * logByCorrelation * logByCorrelation;
        }

        double variance = (byMean * byMean * meanVariance) + (byLogDeviation * byLogDeviation * logVariance);
        double halfLength = Critical(confidence) * Math.Sqrt(variance / fit.Periods);
        return new(value - halfLength, value + halfLength);
    }
}
