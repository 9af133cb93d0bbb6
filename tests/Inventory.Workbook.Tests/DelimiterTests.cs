using Inventory.Workbook.Files;

namespace Inventory.Workbook.Tests;

public class DelimiterTests
{
    [Theory]
    [InlineData("a;b\n1,5;2,5\n3;4\n", ';')]
    [InlineData("a\tb\r1\t2\r\r3\t4", '\t')]
    [InlineData("Sales, March\r\na|b\r\n1|2\r\n", '|')]
    [InlineData("\"a;b\",c\n\"1;2\",3\n", ',')]
    [InlineData("a\n1\n", ',')]
    public void The_delimiter_splits_the_most_lines_alike_outside_quotes(string text, char expected) =>
        Assert.Equal(expected, Delimiters.Guess(text));
}
