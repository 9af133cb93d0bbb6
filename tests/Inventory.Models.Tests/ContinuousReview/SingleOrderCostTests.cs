using Inventory.Models.ContinuousReview;

namespace Inventory.Models.Tests.ContinuousReview;

public class SingleOrderCostTests
{
    [Fact]
    public void The_condition_decides_whether_the_reorder_point_is_positive() => Items.PerUnit.ForAll(1000, item =>
    {
        if (item.LeadTimeDemand.Family != "normal")
        {
            bool aboveZero = Qr.Optimize(item, CostModel.SingleOrder).ReorderPoint > 0;
            Assert.Equal(new SingleOrderCost(item).Condition > 0, aboveZero);
        }
    });

    [Fact]
    public void The_condition_changes_sign_at_each_threshold() => Items.PerUnit.ForAll(300, item =>
    {
        CostThresholds limit = new SingleOrderCost(item).Thresholds;
        ThresholdAssert.Separates(item, limit, other => new SingleOrderCost(other).Condition > 0);
    });

    [Fact]
    public void Descent_and_curvature_are_the_derivatives_of_the_cost() => Items.PerUnit.ForAll(200, item =>
    {
        var cost = new SingleOrderCost(item);
        double r = item.LeadTimeDemand.Mean;
        double step = 1e-4 * Math.Min(r, item.LeadTimeDemand.StandardDeviation);
        double Slope(Func<double, double> f) => (f(r + step) - f(r - step)) / (2 * step);
        Near.Relative(Qr.Evaluate(item, cost.OrderQuantity(r), r, CostModel.SingleOrder).Cost, cost.Cost(r), 1e-10);
        Assert.Equal(-Slope(cost.Cost) / item.HoldingCost, cost.Descent(r), 1e-5 * (2 + cost.Descent(r)));
        Near.Relative(-Slope(cost.Descent) * Math.Pow(cost.OrderQuantity(r), 3), cost.Curvature(r), 1e-4);
    });
}
