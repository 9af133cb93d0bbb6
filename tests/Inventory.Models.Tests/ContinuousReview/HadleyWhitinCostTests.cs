using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class HadleyWhitinCostTests
{
    [Fact]
    public void The_case_describes_the_shape_and_predicts_the_iteration()
    {
        int[] seen = new int[4];
        Items.PerUnit.ForAll(1500, item =>
        {
            var cost = new HadleyWhitinCost(item);
            CostShape shape = cost.Shape();
            IterationTrace trace = cost.Iterate(1e-12, 100_000);
            seen[shape.Case]++;
            Assert.Equal(shape.Case == 3 ? IterationEnd.BrokeDown : IterationEnd.Converged, trace.End);
            if (shape.LocalMinimum is { } local)
            {
                Near.Relative(cost.OrderQuantity(local), trace.Steps[^1].OrderQuantity, 1e-7);
                Assert.True(shape.Case == 1 || (shape.LocalMaximum < shape.Inflection && shape.Inflection < local));
            }
            else
            {
                Assert.Null(trace.Steps[^1].ReorderPoint);
                IEnumerable<double> reorderPoints = BruteForce.Even(0, 2 * item.LeadTimeDemand.Mean, 50);
                Assert.All(reorderPoints, r => Assert.True(cost.Descent(r) <= 0));
            }
        });
        Assert.All(seen[1..], count => Assert.True(count > 50));
    }

    [Fact]
    public void A_J_shaped_density_has_no_second_case() => Items.PerUnit.ForAll(500, item =>
    {
        if (item.LeadTimeDemand.Mode == 0)
        {
            CostShape shape = new HadleyWhitinCost(item).Shape();
            Assert.True(shape is { Inflection: 0, Case: 1 or 3 });
        }
    });

    [Fact]
    public void The_optimum_changes_at_each_threshold() => Items.PerUnit.ForAll(60, item =>
    {
        static bool HasLocalMinimum(Item other) => new HadleyWhitinCost(other).Shape().Case < 3;
        static bool IsAboveZero(Item other) => Qr.Optimize(other, CostModel.HadleyWhitin).ReorderPoint > 0;

        var cost = new HadleyWhitinCost(item);
        ThresholdAssert.Separates(item, cost.LocalMinimumThresholds(), HasLocalMinimum);
        ThresholdAssert.Separates(item, cost.PositiveReorderPointThresholds(), IsAboveZero);
    });

    [Fact]
    public void The_reorder_point_drops_to_zero_before_the_third_case_begins()
    {
        var cost = new HadleyWhitinCost(Items.Thesis(Distribution.LogNormal(100, 20), 70));
        Assert.Equal(2107.5, cost.LocalMinimumThresholds().MaxOrderCost, 0.05);
        Assert.Equal(2042.8, cost.PositiveReorderPointThresholds().MaxOrderCost, 0.05);
    }

    [Fact]
    public void The_iteration_says_when_it_runs_out_of_rounds()
    {
        var cost = new HadleyWhitinCost(Items.Thesis(Distribution.Normal(100, 20), 70));
        Assert.Equal(IterationEnd.OutOfRounds, cost.Iterate(maxRounds: 2).End);
    }

    [Fact]
    public void The_penalty_is_never_negative_and_the_minimum_is_understated() => Items.PerUnit.ForAll(300, item =>
    {
        Approximation approximation = new HadleyWhitinCost(item).CompareWith(CostModel.SingleOrder);
        Assert.True(approximation is { CostPenalty: >= -1e-8, ApproximationError: <= 1e-8 }, approximation.ToString());
    });
}
