using CsCheck;
using Inventory.Models.ContinuousReview;
using Inventory.Models.Demand;

namespace Inventory.Models.Tests.ContinuousReview;

public class WholeNumberSearchTests
{
    private static readonly Gen<Item> AnyWhole = QrItems.Small(Gen.OneOf(QrItems.Counts, QrItems.ObservedCounts));

    [Fact]
    public void The_dip_search_matches_every_pair_and_seldom_declines()
    {
        const int Cases = 200;
        int declined = 0;
        Gen.Select(QrItems.Small(QrItems.Counts), QrItems.Models).ForAll(Cases, draw =>
        {
            var (item, model) = draw;
            Assert.True(DipSearch.Suits(item));
            if (item.Shortage is CycleServiceTarget)
            {
                return;
            }

            if (DipSearch.Minimum(item, model) is { } optimum)
            {
                AssertLeast(item, model, optimum.Best);
            }
            else
            {
                declined++;
            }
        });
        Assert.InRange(declined, 0, Cases / 4);
    }

    [Fact]
    public void The_profile_search_matches_every_pair() => Gen.Select(AnyWhole, QrItems.Models).ForAll(200, draw =>
    {
        var (item, model) = draw;
        if (item.Shortage is not CycleServiceTarget)
        {
            AssertLeast(item, model, ProfileSearch.Minimum(item, model).Best);
        }
    });

    [Fact]
    public void The_search_chosen_for_any_rule_matches_every_pair() =>
        Gen.Select(AnyWhole, QrItems.Models).ForAll(300, draw =>
        {
            var (item, model) = draw;
            QrResult best = Qr.Optimize(item, model);
            AssertLeast(item, model, new(best.OrderQuantity, best.ReorderPoint));
        });

    [Fact]
    public void The_profile_search_finds_a_quantity_between_two_observed_values()
    {
        Gen<Item> items =
            from law in QrItems.ObservedCounts
            from orderCost in Seeded.LogUniform(3, 100)
            from shortageCost in Seeded.LogUniform(5, 60)
            select new Item(law, 1, orderCost, 1, new CostPerUnit(shortageCost));
        items.ForAll(300, item =>
            AssertLeast(item, CostModel.LongRun, ProfileSearch.Minimum(item, CostModel.LongRun).Best));
    }

    [Fact]
    public void The_dip_search_leaves_observed_values_and_huge_counts_to_the_profile_search()
    {
        Item item = new(Distribution.Poisson(1e9), 1, 1, 1, new CostPerUnitTime(9));
        Assert.False(DipSearch.Suits(item));
        Assert.False(DipSearch.Suits(item with { LeadTimeDemand = Distribution.Empirical([1.0, 5.0]) }));
    }

    [Fact]
    public void A_huge_count_gets_nearly_the_continuous_policy() =>
        Gen.Select(Seeded.LogUniform(1e5, 1e9), Gen.Int[0, 4], QrItems.Models).ForAll(30, draw =>
        {
            var (mean, kind, model) = draw;
            Shortage[] rules =
            [
                new CostPerUnit(3), new CostPerUnitTime(9), new CostPerStockout(mean / 10),
                new CycleServiceTarget(0.9), new FillRateTarget(0.99),
            ];
            Item counted = new(Distribution.Poisson(mean), mean, 50, 1, rules[kind]);
            Item continuous = counted with { LeadTimeDemand = Distribution.Normal(mean, Math.Sqrt(mean)) };
            Near.Relative(Qr.Optimize(continuous, model).Cost, Qr.Optimize(counted, model).Cost, 1e-3);
        });

    private static void AssertLeast(Item item, CostModel model, QrPoint found)
    {
        var (quantity, reorderPoint) = found;
        Assert.True(double.IsInteger(quantity) && double.IsInteger(reorderPoint));
        Assert.True(QrBruteForce.IsAllowed(item, quantity, reorderPoint, model));

        double least = QrBruteForce.LeastWholeCost(item, model, Enumerable.Range(1, 90), Enumerable.Range(-30, 110));
        double cost = QrCost.Of(item, quantity, reorderPoint, model);
        Assert.True(cost <= least + 1e-9, $"{found} costs {cost}, against {least}");
    }
}
