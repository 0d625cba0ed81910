package jdish.internal.continuum;

import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.table.Product;
import jdish.internal.table.Row;

/** The two polarisations of a HartRAO receiver. */
public enum Channel implements Words.Spelled {
    LCP("1", Product.LL),
    RCP("2", Product.RR);

    public static final List<Channel> BOTH = List.of(values());

    private final String number;
    private final Product product;

    Channel(String number, Product product) {
        this.number = number;
        this.product = product;
    }

    public static Channel named(String word) {
        return Words.parse(Channel.class, "polarisation", word);
    }

    public static Channel of(Row row) {
        return BOTH.stream()
                .filter(channel -> channel.product == row.product())
                .findFirst()
                .orElseThrow(() -> new JdishException("a PSS is for LL or RR, and " + row + " is "
                        + row.product().label()));
    }

    /** A keyword or column of this channel, as in TCAL1. */
    public String key(String root) {
        return root + number;
    }

    public Product product() {
        return product;
    }

    @Override
    public List<String> spellings() {
        return List.of(name(), name().substring(0, 1), product.name());
    }
}
