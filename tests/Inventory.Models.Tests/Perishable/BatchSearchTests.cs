using Inventory.Models.Demand;
using Inventory.Models.Perishable;

namespace Inventory.Models.Tests.Perishable;

public class BatchSearchTests
{
    private static readonly PerishableItem Bulk = new(50_000, 0.5, 60, 5000, 0.0005, 1);

    [Fact]
    public void A_batch_of_a_million_is_found()
    {
        QrtResult[] optima = [Bulk.Optimize(0.2), Bulk.Optimize(0.2, 0.01), Bulk.OptimizeWithoutTimer(0.2)];
        foreach (QrtResult best in optima)
        {
            Assert.Equal((975_312, 0), (best.OrderQuantity, best.ReorderPoint));
            Assert.Equal(487.66, best.Cost, 0.005);
        }
    }

    // With r = 0 and nothing perishing, the cost is [Kλ + hQ(Q + 1)/2]/(Q + λL).
    [Theory]
    [InlineData(5e3)]
    [InlineData(5e5)]
    [InlineData(5e8)]
    public void Every_search_finds_the_closed_form_when_lost_sales_are_free(double orderCost)
    {
        const double Holding = 0.0005;
        const double Lost = 25_000;
        double quantity = Math.Sqrt((Lost * Lost) - Lost + (2 * orderCost * 50_000 / Holding)) - Lost;
        double cost = Holding * (quantity + 0.5);

        PerishableItem item = Bulk with { ShelfLife = double.PositiveInfinity, OrderCost = orderCost };
        RenewalItem renewal = new(Distribution.Exponential(1 / 50_000.0), 0.5, orderCost, Holding, 0);
        QrtResult[] optima = [item.Optimize(0.2), item.OptimizeAtPrice(0), renewal.OptimizeQr(), renewal.OptimizeQt()];
        Assert.All(optima, best => Near.Relative(cost, best.Cost, 1e-11));
    }

    [Fact]
    public void The_priced_searches_agree_on_a_large_batch()
    {
        PerishableItem item = new(400, 1, double.PositiveInfinity, 2e5, 1e-4, 0);
        RenewalItem renewal = new(Distribution.Exponential(1 / 400.0), 1, 2e5, 1e-4, 50);
        QrtResult best = item.OptimizeAtPrice(50);
        Assert.True(best is { OrderQuantity: > 1_200_000, ReorderPoint: > 400, Note: "" }, $"{best}");
        Near.Relative(best.Cost, renewal.OptimizeQr().Cost, 1e-12);
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(2e-6)]
    public void Narrowing_by_a_sample_loses_nothing(double limit)
    {
        // The cost without a timer jumps down whenever a larger Q lets r fall by one.
        PerishableItem item = new(400, 1, double.PositiveInfinity, 5000, 0.0005, 0);
        Cycle cycle = new(item, 0);
        int reorderPoint = 600;
        double least = double.PositiveInfinity;
        for (int quantity = 80_000; quantity <= 100_000; quantity++)
        {
            while (cycle.Measure(quantity, reorderPoint - 1, item.ShelfLife).LostFraction <= limit)
            {
                reorderPoint--;
            }

            least = Math.Min(least, cycle.Measure(quantity, reorderPoint, item.ShelfLife).Cost);
        }

        Near.Relative(least, item.OptimizeWithoutTimer(limit).Cost, 1e-12);
    }

    [Fact]
    public void A_range_too_flat_to_solve_whole_says_so()
    {
        QrtResult best = new PerishableItem(400, 1, double.PositiveInfinity, 1e9, 1e-4, 0).OptimizeAtPrice(1e3);
        Assert.Contains("only a sample was solved; another may be cheaper, by up to 0.0001", best.Note);
    }

    [Fact]
    public void A_batch_beyond_the_limit_is_refused()
    {
        PerishableItem item = Bulk with { ShelfLife = double.PositiveInfinity, OrderCost = 1e12 };
        Assert.Contains("count in cases", Assert.Throws<ArgumentException>(() => item.Optimize(0.2)).Message);
    }
}
